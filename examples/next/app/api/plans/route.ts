import { codec } from "record.macro";
import { requestLanguage } from "@/lib/languages";
import { planFromJson } from "@/lib/plan-schema";
import { plans } from "@/lib/store";
import type { Plan } from "@/lib/types";

const { encode } = codec<Plan>();

export function GET() {
  return Response.json(plans.map((plan) => encode(plan)));
}

export async function POST(request: Request) {
  // A codec's `decode` ignores rules, so what a client sends goes through a schema.
  const json: unknown = await request.json().catch(() => undefined);
  const { value, issues } = planFromJson(await requestLanguage()).validate(json);
  if (issues) return Response.json({ issues }, { status: 400 });
  plans.unshift(value);
  return Response.json(encode(value), { status: 201 });
}
