import {configName, type Project} from "../../project/project.js";
import {choiceHint} from "../../project/suggest.js";
import {UserError} from "../../project/user-error.js";
import {columnsOf, type Field} from "./field.js";
import {builtInFields} from "./index.js";

/** A project's fields. A column that the configuration names, and that is none of theirs, is an error. */
export function fieldsOf(project: Project): readonly Field[] {
  const fields = builtInFields;
  const names = columnsOf(fields).map(({name}) => name);
  project.config.doNotPublish.forEach((name, index) => {
    if (names.includes(name)) return;
    throw new UserError(`${configName(project)}: "doNotPublish.${index}" is "${name}". ${choiceHint(name, names)}`);
  });
  return fields;
}
