import { rest } from 'msw';

let last = {};
let order: Order | null = null;
let anything: unknown;
let later;
const spy = vi.fn();

export const handlers = [
  rest.post('/kept', async (req, res) => {
    last = await req.json();
    order = await req.json();
    anything = await req.json();
    later = await req.json();
    return res();
  }),
  rest.post('/seen', async (req, res) => {
    const body = await req.json();
    spy({ body });
    expect(body).toEqual({});
    return res();
  }),
  rest.post('/old', (req, res) => {
    order = req.body;
    return res();
  }),
  rest.post('/read', async (req, res, ctx) => res(ctx.text((await req.json()).title))),
];
