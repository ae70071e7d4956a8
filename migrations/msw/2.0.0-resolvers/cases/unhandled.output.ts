import type { SharedOptions } from 'msw';
import { initialize } from 'msw-storybook-addon';

type Strategy = SharedOptions['onUnhandledRequest'];

export const skipFonts: Strategy = (req, print) => {
  if (new URL(req.url).host !== 'fonts.example.test') print.warning();
};

export const logPath: SharedOptions['onUnhandledRequest'] = (req) => console.log(new URL(req.url).pathname);

export const converted: Strategy = (request) => console.log(new URL(request.url).pathname);

export const unrelated = (link: { url: URL }) => link.url.pathname;

initialize({
  onUnhandledRequest(req, print) {
    if (new URL(req.url).pathname.startsWith('/api')) print.error();
  },
});
