import {asUserError} from "../../project/system-error.js";
import {messageOf} from "../../project/user-error.js";
import type {Call, Reply, Service} from "./messages.js";

function reply(message: Reply): void {
  process.send!(message, () => {});
}

/** Tells the parent how far a call has come. */
export function announce(event: string): void {
  reply({event});
}

/** In a process that `startProcess` started: answers its parent's calls, one at a time, for as long as the parent lives. */
export function answerCalls(service: Service): void {
  let last = Promise.resolve();
  async function answer({id, name, values}: Call): Promise<void> {
    try {
      reply({id, result: (await service[name]!(...(values as never[]))) ?? null});
    } catch (error) {
      const mistake = asUserError(error);
      reply({id, failure: {message: messageOf(mistake ?? error), stack: (error as Error)?.stack, isUsers: !!mistake}});
    }
  }
  process.on("message", (call: Call) => void (last = last.then(() => answer(call))));
  process.on("disconnect", () => process.exit());
  reply({ready: true});
}
