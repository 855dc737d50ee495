"use server";

import { revalidatePath } from "next/cache";
import { codec, type Json } from "record.macro";
import { plans } from "@/lib/store";
import type { Plan } from "@/lib/types";

/** Anyone can call a server action with anything, so the plan is checked before it is kept. */
export async function savePlan(json: Json): Promise<void> {
  plans.unshift(codec<Plan>().decode(json));
  revalidatePath("/");
}
