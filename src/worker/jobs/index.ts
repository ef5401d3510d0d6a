import { nearestValid } from "../../core/stats/nearestValid";
import { compare } from "./comparison";
import { picture } from "./picture";
import { thumbnails } from "./thumbnails";

export const JOBS = { picture, compare, nearestValid, thumbnails };
