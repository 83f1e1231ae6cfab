openapi: 3.1.0
info: { title: Shelves, version: "1" }
paths:
  /books:
    get:
      summary: Lists the books.
    post:
      summary: Adds a book.
      description: It then shows in :endpoint[GET /books].
