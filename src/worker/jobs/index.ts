import { nearestValid } from "../../core/stats/nearestValid";
import { compare } from "./comparison";
import { picture } from "./picture";
import { routes, searches } from "./routes";
import { study } from "./study";
import { thumbnails } from "./thumbnails";

export const JOBS = { picture, compare, nearestValid, thumbnails, routes, searches, study };
