const { delay, http, HttpResponse } = require("msw")

let count = 0
const shelf = ["a"]

module.exports = [
	http.get("/short", async () => {
		await delay(10)
		return HttpResponse.json(shelf)
	}),
	http.get("/branch", async function () {
		count++
		if (count > 2) {
			await delay("infinite")
			return new HttpResponse()
		}
		const response = HttpResponse.json({ count })
		await delay()
		return response
	}),
	http.get("/nested", () => load().then((book) => Promise.all([HttpResponse.json(book), delay(5)]).then(([response]) => response))),
	http.get("/asked", async ({ request }) => {
		const url = new URL(request.url)
		const response = HttpResponse.json({
			count,
		})
		await delay(Number(url.searchParams.get("ms")))
		return response
	}),
]
