using ProtocolGoals.Algebra;
using ProtocolGoals.Deduction;

namespace ProtocolGoals.HonestRuns;

/// <summary>What anyone can tell from the messages of an honest run, with no secret at all.</summary>
internal sealed class Eavesdropper : Knowledge
{
    private readonly Func<Term, bool> _isConfidential;
    private readonly Eavesdropper? _bare;
    private readonly HashSet<Term> _messages = [];

    /// <summary>One who opens nothing but channels.</summary>
    public Eavesdropper(IEnumerable<Term> messages, Func<Term, bool> isConfidential)
        : this(messages, isConfidential, null)
    {
    }

    private Eavesdropper(IEnumerable<Term> messages, Func<Term, bool> isConfidential, Eavesdropper? bare)
    {
        _isConfidential = isConfidential;
        _bare = bare;
        foreach (var message in messages)
        {
            Receive(message);
        }

        OpenAll();
    }

    /// <summary>One who also reads what is signed.</summary>
    public Eavesdropper ReadingSignatures() => new(_messages, _isConfidential, this);

    /// <summary>A signature hides nothing, but a key inside one is still meant to be secret.</summary>
    public override bool Holds(Term term) =>
        _bare is not null && term.Sort == Sorts.SymmetricKey
            ? _bare.Holds(term)
            : base.Holds(term) || _messages.Contains(term);

    /// <summary>A signature on what is public has no secret in it, though nobody else could make it.</summary>
    public override bool CanCompose(Term term) => term.IsSignature ? CanBuild(term.Left) : base.CanCompose(term);

    public override bool CanOpen(Term term) =>
        term.Operator.Opening == Opening.WithKey ? _bare is not null && term.IsSignature : base.CanOpen(term);

    public override bool StartsWith(Term value) => value.Kind == TermKind.PublicKey || value.Sort == Sorts.Name;

    public override bool HasPublicKey(Term exponent) => true;

    public override bool CanOverhear(Term delivery) =>
        delivery.Right.Sort == Sorts.Channel && !_isConfidential(delivery.Right);

    protected override void Note(Term message) => _messages.Add(message);
}
