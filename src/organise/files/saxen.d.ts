// The package has no types of its own. These are the parts in use.
declare module "saxen" {
  type Decode = (text: string) => string;
  type Where = () => { line: number };

  export const decode: Decode;

  export class Parser {
    on(event: "openTag", hook: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: "closeTag" | "attention" | "text" | "cdata", hook: (text: string) => void): void;
    on(event: "error", hook: (error: Error, where: Where) => void): void;
    parse(xml: string): void;
    stop(): void;
  }
}
