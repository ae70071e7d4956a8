jest.mock("react-router", () => ({ ...jest.requireActual("react-router"), useNavigate: jest.fn() }));
