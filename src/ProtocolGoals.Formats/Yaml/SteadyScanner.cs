using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace ProtocolGoals.Formats.Yaml;

/// <summary>
/// A scanner that stays on the end of a flow entry until it is consumed. YamlDotNet's parser looks ahead twice after an
/// anchored scalar in a flow map, and with the plain scanner loses the comma of <c>{ a: &amp;sort name, b: *sort }</c>.
/// </summary>
internal sealed class SteadyScanner(string text) : IScanner
{
    private readonly Scanner _scanner = new(new StringReader(text));
    private bool _isLooking;

    public Mark CurrentPosition => _scanner.CurrentPosition;

    public Token? Current => _scanner.Current;

    public bool MoveNext()
    {
        _isLooking = false;
        return _scanner.MoveNext();
    }

    public bool MoveNextWithoutConsuming()
    {
        var staysPut = _isLooking && Current is FlowEntry or FlowMappingEnd;
        _isLooking = staysPut || _scanner.MoveNextWithoutConsuming();
        return _isLooking;
    }

    public void ConsumeCurrent()
    {
        _isLooking = false;
        _scanner.ConsumeCurrent();
    }
}
