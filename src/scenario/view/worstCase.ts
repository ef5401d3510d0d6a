import * as z from "zod/mini";
import { whole } from "../fields";

export const MOST_FLOW_STEPS = 1e9;

export const fields = {
  flowStep: z.optional(whole(0, MOST_FLOW_STEPS)),
};
