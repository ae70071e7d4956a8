import express from 'express';

const BASE = '/api';

export class Server {
  private readonly app = express();

  constructor(isOpen: boolean) {
    this.app.use(BASE, express.json(), express.urlencoded({ extended: false }));
    if (isOpen) {
      this.app.use(express.text());
    }
    this.app.post('/api/notes', ({ body }, res) => {
      const { title } = body;
      res.json(title);
    });
  }
}
