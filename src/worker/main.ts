import { hostJobs } from "./host";
import { JOBS } from "./jobs";
import type { Request } from "./protocol";

const receive = hostJobs(JOBS, (reply) => postMessage(reply));
addEventListener("message", (event: MessageEvent<Request>) => receive(event.data));
