import {loadModels} from "../../data-loaders/models/load-models.js";
import type {Snapshot} from "../../data-loaders/snapshot/snapshot.js";
import {silentLog} from "../../project/log.js";
import type {Project} from "../../project/project.js";
import {answerCalls} from "../processes/answer-calls.js";

const service = {
  train: (project: Omit<Project, "log">, snapshot: Snapshot, hidden: string[]) =>
    loadModels({...project, log: silentLog}, snapshot, {hidden})
};

export type ModelsService = typeof service;

answerCalls(service);
