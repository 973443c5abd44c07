using PuppeteerSharp;

namespace ProtocolGoals.Tests.Diagrams;

/// <summary>One headless Chromium for all the tests of its collection, started when the first needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IBrowser? _browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }
    }

    public async Task<IPage> NewPage(int width = 1200)
    {
        _browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Tools.Program("chromium", "chromium-browser", "google-chrome", "chrome"),
            Timeout = 120_000,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-component-update",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
        });
        var page = await _browser.NewPageAsync();
        page.DefaultTimeout = 120_000;
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        return page;
    }

    /// <summary>
    /// The pairs of lines of SVG text that overlap as the browser has laid them out, and those that leave their
    /// picture.
    /// </summary>
    public static Task<string[]> Collisions(IPage page) => page.EvaluateExpressionAsync<string[]>("""
        [...document.querySelectorAll('svg')].flatMap(svg => {
            const frame = svg.getBoundingClientRect();
            const boxes = [...svg.querySelectorAll('text')]
                .filter(text => text.textContent.trim())
                .map(text => [text.textContent, text.getBoundingClientRect()]);
            const isOutside = box => box.left < frame.left - 1 || box.right > frame.right + 1
                || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
            const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
            const overlap = (a, b) => shared(a, b, 'left', 'right') > 0 && shared(a, b, 'top', 'bottom') > a.height / 5;
            return boxes.flatMap(([text, box], i) => [
                ...(isOutside(box) ? [`outside: ${text}`] : []),
                ...boxes.slice(0, i).filter(([, other]) => overlap(box, other))
                    .map(([other]) => `${text} | ${other}`)]);
        })
        """);
}

[CollectionDefinition(nameof(Chromium))]
public sealed class ChromiumTests : ICollectionFixture<Chromium>;
