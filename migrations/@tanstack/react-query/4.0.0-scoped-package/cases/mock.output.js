jest.mock("@tanstack/react-query", () => ({ ...jest.requireActual("@tanstack/react-query"), useQuery: jest.fn() }));
const { useQuery } = require("@tanstack/react-query");
