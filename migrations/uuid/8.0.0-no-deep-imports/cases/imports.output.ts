import { v1 as timeId, v3 as nameId, v4 as uuidv4, v5 } from "uuid";

export { v4 as randomId } from "uuid";
export const ids = [uuidv4(), v5("a", v5.URL), timeId(), nameId("a", nameId.DNS)];
