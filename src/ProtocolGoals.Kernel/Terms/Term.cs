namespace ProtocolGoals.Kernel;

/// <summary>A message, a route, or a place in an execution. Equal terms are equal as trees.</summary>
internal abstract record Term(Sort Sort);

/// <summary>A leaf with an identity. Its name only serves to word a fault.</summary>
internal abstract record Symbol(int Id, string Name, Sort Sort) : Term(Sort)
{
    public sealed override string ToString() => Name;
}

/// <summary>A value of an execution. It differs from every other term.</summary>
internal sealed record Constant(int Id, string Name, Sort Sort) : Symbol(Id, Name, Sort);

/// <summary>A parameter of a role or a variable of a formula. No execution has one.</summary>
internal sealed record Variable(int Id, string Name, Sort Sort) : Symbol(Id, Name, Sort);

/// <summary>An event of an execution: its run and its position along that run, both counted from 0.</summary>
internal sealed record Node(int Run, int Index) : Term(Sort.Node)
{
    public Node Previous => new(Run, Index - 1);

    public override string ToString() => $"{Run + 1}.{Index + 1}";
}

/// <summary>A position along a run, counted from 0.</summary>
internal sealed record Position(int Index) : Term(Sort.Position)
{
    public override string ToString() => $"@{Index + 1}";
}
