import { HttpResponse, getCleanUrlString, handleRequest } from 'msw';
import { http } from 'msw/http';

export const found = (url: string): HttpResponse<string> => HttpResponse.text(getCleanUrlString(url));
export const resolve = (request: Request) => handleRequest(request, '1', [http.get('/', resolver)]);
