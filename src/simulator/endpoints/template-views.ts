import { z } from "zod";
import type { Fragment, Template } from "../templates.ts";
import { timestamp } from "../webhooks.ts";
import type { World } from "../world.ts";
import { type Reply, validated } from "./endpoint.ts";

/** Vonage does not publish its page size. This one is small, so that a full account needs paging. */
const paging = z.object({
  page: z.coerce.number().int().min(1).default(1),
  page_size: z.coerce.number().int().min(1).max(100).default(5),
});

export function templatesUrl(world: World): string {
  return `${world.url}/v2/verify/templates`;
}

export function fragmentsUrl(world: World, template: Template): string {
  return `${templatesUrl(world)}/${template.id}/template_fragments`;
}

export function templateView(world: World, template: Template): object {
  const { id, name } = template;
  return {
    template_id: id,
    name,
    is_default: world.templates.defaultId === id,
    _links: {
      self: { href: `${templatesUrl(world)}/${id}` },
      fragments: { href: fragmentsUrl(world, template) },
    },
  };
}

export function fragmentView(world: World, template: Template, fragment: Fragment): object {
  const { id, channel, locale, text } = fragment;
  return {
    template_fragment_id: id,
    channel,
    locale,
    text,
    date_created: timestamp(fragment.createdAt),
    date_updated: timestamp(fragment.updatedAt),
    _links: {
      self: { href: `${fragmentsUrl(world, template)}/${id}` },
      template: { href: `${templatesUrl(world)}/${template.id}` },
    },
  };
}

export function pageOf(url: string, query: URLSearchParams, name: string, items: object[]): Reply {
  return validated(paging, Object.fromEntries(query), ({ page, page_size }) => {
    const total_pages = Math.max(1, Math.ceil(items.length / page_size));
    const link = (to: number): object | undefined =>
      to >= 1 && to <= total_pages ? { href: `${url}?page=${to}&page_size=${page_size}` } : undefined;
    const _links = {
      self: link(page),
      first: link(1),
      prev: link(page - 1),
      next: link(page + 1),
      last: link(total_pages),
    };
    const _embedded = { [name]: items.slice((page - 1) * page_size, page * page_size) };
    return {
      status: 200,
      body: { page, page_size, total_pages, total_items: items.length, _embedded, _links },
    };
  });
}
