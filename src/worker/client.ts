import { isRecord } from "@/scenario/parse";
import { withoutKept } from "./kept";
import type { InputOf, JobName, News, OutputOf, Reply, Request } from "./protocol";

export type WorkerPort = Pick<Worker, "postMessage" | "terminate" | "onmessage" | "onerror">;

/** A worker that has not answered a cancellation by then is stuck in one long step, and is replaced. */
export const DEAF_MS = 5000;

interface Running {
  readonly request: Request;
  readonly hear: (news: News<unknown>) => void;
  deaf?: ReturnType<typeof setTimeout>;
}

/** What runs the jobs of one name. */
export interface JobStarter<Name extends JobName> {
  start(job: Name, input: InputOf<Name>, hear: (news: News<OutputOf<Name>>) => void): () => void;
}

/** The page's side of one worker, which starts on first use and is replaced if it dies or stops listening. */
export class JobClient {
  private worker?: WorkerPort;
  private count = 0;
  private readonly lastInputs = new Map<string, unknown>();
  private readonly running = new Map<number, Running>();

  constructor(
    private readonly spawn: () => WorkerPort,
    private readonly patience = DEAF_MS,
  ) {}

  get state(): "unused" | "busy" | "idle" {
    return this.running.size > 0 ? "busy" : this.count > 0 ? "idle" : "unused";
  }

  /** Returns a function that cancels the job. The last message is always "done", "failed" or "cancelled". */
  start<Name extends JobName>(job: Name, input: InputOf<Name>, hear: (news: News<OutputOf<Name>>) => void): () => void {
    const id = ++this.count;
    const entry: Running = { request: { kind: "start", id, job, input }, hear: hear as Running["hear"] };
    this.running.set(id, entry);
    this.send(entry.request);
    return () => {
      if (!this.running.has(id) || entry.deaf) return;
      entry.deaf = setTimeout(() => this.replace(), this.patience);
      this.send({ kind: "cancel", id });
    };
  }

  /** For a job that needs no progress and no cancelling. */
  run<Name extends JobName>(job: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
    return new Promise((resolve, reject) => {
      this.start(job, input, (news) => {
        if (news.kind === "done") resolve(news.output);
        else if (news.kind === "failed") reject(new Error(news.message));
      });
    });
  }

  /** Starts the worker ahead of its first job, so that its script loads beside the page's. */
  warmUp(): WorkerPort {
    if (!this.worker) {
      this.worker = this.spawn();
      this.worker.onmessage = (event: MessageEvent<Reply>): void => this.receive(event.data);
      this.worker.onerror = (event): void => this.replace(event.message || "the worker could not be started");
    }
    return this.worker;
  }

  private send(request: Request): void {
    this.warmUp().postMessage(request.kind === "start" ? this.shortened(request) : request);
  }

  /** A slider changes one field of a large input. Copying the rest at every frame would cost more than the job. */
  private shortened(request: Request & { kind: "start" }): Request {
    const { job, input } = request;
    const last = this.lastInputs.get(job);
    this.lastInputs.set(job, input);
    return isRecord(input) && isRecord(last) ? { ...request, ...withoutKept(input, last) } : request;
  }

  private receive(reply: Reply): void {
    const entry = this.running.get(reply.id);
    if (reply.kind !== "progress") {
      clearTimeout(entry?.deaf);
      this.running.delete(reply.id);
    }
    entry?.hear(reply);
  }

  /** After a crash every job fails, since starting it again may crash again. Otherwise the wanted ones start anew. */
  replace(crash?: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.lastInputs.clear();
    for (const [id, { request, deaf }] of [...this.running]) {
      if (deaf) this.receive({ id, kind: "cancelled" });
      else if (crash) this.receive({ id, kind: "failed", message: crash });
      else this.send(request);
    }
  }
}
