import type { Transaction } from "../../platform/store/store.ts";

/** Takes checkpoints that are going away from the marshals who work them. */
export async function releaseStaff(tx: Transaction, gone: readonly string[]): Promise<void> {
  for (const member of await tx.find("staff", {})) {
    const checkpointIds = member.checkpointIds.filter((id) => !gone.includes(id));
    const deskId = member.deskId !== null && gone.includes(member.deskId) ? null : member.deskId;
    if (checkpointIds.length < member.checkpointIds.length || deskId !== member.deskId)
      tx.put("staff", { ...member, checkpointIds, deskId });
  }
}
