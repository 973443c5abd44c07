using System.Globalization;
using ProtocolGoals.Algebra;
using ProtocolGoals.Models;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Cpsa;

/// <summary>
/// How one protocol's roles, sorts, operators and facts are spelt. It notes which of them the text has used.
/// </summary>
internal sealed class Lexicon
{
    private readonly ProtocolDefinition _protocol;
    private readonly HashSet<string> _takingAnyKey = [];
    private readonly Symbols<Sort> _sorts = new(sort => sort.Name, [.. Language.BuiltInSorts.Keys, "base"]);
    private readonly Symbols<string> _operators = new(name => name, Language.BuiltInOperators);
    private readonly Symbols<string> _facts = new(name => name, "trans");
    private readonly Symbols<string> _roles = new(name => name, Revelation.Roles.Select(revealer => revealer.Name));
    private readonly Dictionary<string, TermWriter> _roleTerms = [];

    public Lexicon(ProtocolDefinition protocol, string name)
    {
        (_protocol, Name) = (protocol, name);
        foreach (var role in protocol.Roles)
        {
            _roleTerms[RoleName(role.Name)] = new TermWriter(this, role.Definition.Variables);
        }
    }

    /// <summary>The protocol's symbol.</summary>
    public string Name { get; }

    public bool UsesExponents { get; set; }

    /// <summary>
    /// Whether the text has a variable of sort tag, which CPSA is given as a sort of atoms. Ask last.
    /// </summary>
    public bool UsesTagVariables => _sorts.Named.Contains(Sorts.Tag);

    /// <summary>The declared sorts and operators that CPSA cannot have under their own names.</summary>
    public IEnumerable<(string Name, string Symbol)> Renamings =>
        _protocol.Signature.Sorts.Select(sort => (sort.Name, Symbol: _sorts[sort]))
            .Concat(_protocol.Signature.Operators.Select(own => (own.Name, Symbol: _operators[own.Name])))
            .Where(pair => pair.Name != pair.Symbol);

    /// <summary>The <c>lang</c> field, if one is needed. Ask last, when the text has used all its sorts.</summary>
    public IEnumerable<SList> LanguageField
    {
        get
        {
            SExpression[] declarations =
            [
                .. _protocol.Signature.Sorts.Union(_sorts.Named).ToList()
                    .Select(sort => SList.Of(_sorts[sort], sort.Kind == SortKind.AsymmetricKey ? "akey" : "atom")),
                .. _protocol.Signature.Operators.Select(Declaration),
            ];
            return declarations.Length == 0 ? [] : [SList.Of(["lang", .. declarations])];
        }
    }

    /// <summary>
    /// Notes the key of an encryption, since CPSA is stricter than a model about a declared operator's.
    /// </summary>
    public void NoteKey(Term encryption)
    {
        var declared = _protocol.Signature.Operators.FirstOrDefault(known => known.Name == encryption.Symbol);
        if (declared is not null && !declared.TakesInCpsa(encryption.Right))
        {
            _takingAnyKey.Add(declared.Name);
        }
    }

    /// <summary>The error that CPSA's syntax has no way to say something.</summary>
    public static FormException Inexpressible(string what) =>
        new(new Finding(Severity.Error, "Inexpressible", what, null));

    /// <summary>A string that CPSA accepts and that reads back unchanged.</summary>
    public static SString Text(string text)
    {
        if (!text.All(IsPrintable))
        {
            throw Inexpressible($"{TermNotation.Quote(text, '"')} has a character that is not printable, "
                + "and CPSA's strings have no escape for it. Remove it.");
        }

        return new SString(text);
    }

    private static bool IsPrintable(char character)
    {
        var isOtherSpace = character != ' ' && char.IsWhiteSpace(character);
        var isInvisible = char.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format;
        return !isOtherSpace && !isInvisible;
    }

    public string RoleName(string role) => _roles[role];

    /// <summary>A symbol like this name, for a role that the protocol does not have.</summary>
    public string UnusedRoleName(string name) => _roleTerms.ContainsKey(name) ? UnusedRoleName($"{name}-2") : name;

    public string RoleName(Role role) => role.IsListener ? "" : role.IsRevealer ? role.Name : RoleName(role.Name);

    public string ParameterName(Role role, Variable variable) =>
        role.IsListener || role.IsRevealer ? variable.Name : TermsOf(role).NameOf(variable);

    public TermWriter TermsOf(Role role) => _roleTerms[RoleName(role)];

    public string OperatorName(string name) => _operators[name];

    public string FactName(string name) => _facts[name];

    public string SortName(Sort sort)
    {
        UsesExponents |= sort.IsExponent;
        return Language.BuiltInSorts.FirstOrDefault(known => known.Value == sort).Key ?? _sorts[sort];
    }

    // An operator of the kind enc has the same terms as one that restricts its key.
    private SList Declaration(DeclaredOperator declared) => SList.Of(
        _operators[declared.Name],
        declared.Kind == OperatorKind.Tuple ? SList.Of(declared.Word, declared.Arity)
        : _takingAnyKey.Contains(declared.Name) ? "enc"
        : declared.Word);
}
