using ProtocolGoals.Algebra;
using ProtocolGoals.Protocols;

namespace ProtocolGoals.Formats.Notation;

/// <summary>A term as it was written, before its names and sorts are known.</summary>
internal abstract record TermSyntax(Source Source)
{
    public virtual IEnumerable<TermSyntax> Children => [];

    /// <summary>The names that it uses as variables, from left to right.</summary>
    public IEnumerable<NameSyntax> Names =>
        this is NameSyntax name ? [name] : Children.SelectMany(child => child.Names);
}

/// <summary>
/// A variable, a term named by <c>let</c>, or the generator. <paramref name="IsBlank"/> is for <c>_</c>.
/// </summary>
internal sealed record NameSyntax(string Name, Source Source, bool IsBlank = false) : TermSyntax(Source);

internal sealed record TagSyntax(string Text, Source Source) : TermSyntax(Source);

internal sealed record NumberSyntax(int Value, Source Source) : TermSyntax(Source);

/// <summary>
/// An operator or a predicate with its arguments. Signs such as <c>^</c> and <c>=</c> are operators too.
/// </summary>
internal sealed record CallSyntax(string Name, ImmutableArray<TermSyntax> Arguments, Source Source) : TermSyntax(Source)
{
    /// <summary>Whether the name is one of the notation's signs, which no model can declare.</summary>
    public bool IsSign { get; init; }

    /// <summary>The height in <c>Step1.2(…)</c>.</summary>
    public int? Height { get; init; }

    public override IEnumerable<TermSyntax> Children => Arguments;

    public static CallSyntax Sign(string sign, Source source, params ImmutableArray<TermSyntax> arguments) =>
        new(sign, arguments, source) { IsSign = true };

    /// <summary>The model's own operator that it applies, if it applies one.</summary>
    public DeclaredOperator? Declaration(Signature signature) =>
        IsSign ? null : signature.Operators.FirstOrDefault(declared => declared.Name == Name);

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}

/// <summary>An argument written <c>parameter = value</c>.</summary>
internal sealed record NamedArgumentSyntax(string Parameter, TermSyntax Value, Source Source) : TermSyntax(Source)
{
    public override IEnumerable<TermSyntax> Children => [Value];
}

internal abstract record FormulaSyntax(Source Source);

internal sealed record AtomSyntax(CallSyntax Call) : FormulaSyntax(Call.Source);

/// <summary>With no parts it is <c>true</c>.</summary>
internal sealed record AndSyntax(ImmutableArray<FormulaSyntax> Parts, Source Source) : FormulaSyntax(Source);

/// <summary>With no parts it is <c>false</c>.</summary>
internal sealed record OrSyntax(ImmutableArray<FormulaSyntax> Parts, Source Source) : FormulaSyntax(Source);

internal sealed record ExistsSyntax(ImmutableArray<Binder> Binders, FormulaSyntax Body, Source Source)
    : FormulaSyntax(Source);

/// <summary>A variable after <c>exists</c> or <c>forall</c>, with its sort if one is written.</summary>
internal sealed record Binder(string Name, NameSyntax? Sort, Source Source);

/// <summary>A formula with its <c>forall</c>, and with what it implies if it is an implication.</summary>
internal sealed record SentenceSyntax(ImmutableArray<Binder> Universals, FormulaSyntax Body, FormulaSyntax? Conclusion);
