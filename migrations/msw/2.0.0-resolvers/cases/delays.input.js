const { rest } = require("msw")

let count = 0
const shelf = ["a"]

module.exports = [
	rest.get("/short", (req, res, ctx) => res(ctx.delay(10), ctx.json(shelf))),
	rest.get("/branch", function (req, res, ctx) {
		count++
		if (count > 2) return res(ctx.delay("infinite"))
		return res(ctx.delay(), ctx.json({ count }))
	}),
	rest.get("/nested", (req, res, ctx) => load().then((book) => res(ctx.delay(5), ctx.json(book)))),
	rest.get("/asked", ({ url }, res, ctx) =>
		res(
			ctx.delay(Number(url.searchParams.get("ms"))),
			ctx.json({
				count,
			})
		)
	),
]
