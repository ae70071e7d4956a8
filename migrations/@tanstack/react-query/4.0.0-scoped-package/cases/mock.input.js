jest.mock("react-query", () => ({ ...jest.requireActual("react-query"), useQuery: jest.fn() }));
const { useQuery } = require("react-query");
