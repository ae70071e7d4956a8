import uuidv4 from "uuid/v4";
import v5 from "uuid/v5";
import * as timeId from "uuid/v1";
import nameId = require("uuid/v3");

export { default as randomId } from "uuid/v4";
export const ids = [uuidv4(), v5("a", v5.URL), timeId(), nameId("a", nameId.DNS)];
