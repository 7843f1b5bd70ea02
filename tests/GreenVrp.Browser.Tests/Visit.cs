using System.Collections.Concurrent;

namespace GreenVrp.Browser.Tests;

/// <summary>A fresh browser profile, with a record of every request and error in any of its tabs.</summary>
sealed class Visit : IAsyncDisposable
{
    readonly IBrowserContext context;
    readonly ConcurrentQueue<string> errors = [];
    readonly ConcurrentQueue<string> requests = [];

    public Visit(IBrowserContext context, IPage page)
    {
        (this.context, Page) = (context, page);
        context.Request += (_, request) => requests.Enqueue(request.Url);
        context.WebError += (_, error) => errors.Enqueue(error.Error);
        context.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                errors.Enqueue(message.Text);
            }
        };
    }

    public IPage Page { get; }

    public IEnumerable<string> Requests => requests;

    public Task<IPage> OpenReportAsync() => context.RunAndWaitForPageAsync(() => Page.GetByRole(AriaRole.Link, new() { Name = "Open report" }).ClickAsync());

    /// <param name="expectedStatus">A refusal that the test provokes, which the browser logs by itself.</param>
    public void AssertQuietAndLocal(int? expectedStatus = null)
    {
        Assert.All(errors, error => Assert.True(expectedStatus is not null && error.Contains($"status of {expectedStatus}", StringComparison.Ordinal), error));
        Assert.NotEmpty(requests);
        Assert.All(requests, url => Assert.Matches(@"^(file:|data:|(blob:)?http://127\.0\.0\.1:)", url));
    }

    public ValueTask DisposeAsync() => context.DisposeAsync();
}
