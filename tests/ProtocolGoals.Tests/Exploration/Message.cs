namespace ProtocolGoals.Tests.Exploration;

// The explorer's own algebra. Nothing in this folder but Comparison and the tests uses any type of the product.

/// <summary>The sorts, named as models spell them. A Known exponent is one that the adversary raises by.</summary>
internal enum Kind { Name, Text, Skey, Akey, Mesg, Chan, Locn, Rndx, Expt, Known, Node }

internal abstract record Message
{
    public virtual Kind Kind => Kind.Mesg;

    public bool IsAtom => Kind is <= Kind.Akey or Kind.Rndx;

    public static Message Pair(Message left, Message right) => new Op("pair", left, right);

    public static Message Enc(Message body, Message key) => new Op("enc", body, key);

    public static Message Tag(string text) => new Op($"\"{text}\"");

    public static Message Power(params Var[] factors) =>
        new Op("g", Exponent.Of(factors.Select(factor => (factor, 1))));

    public static Message Hash(Message body) => new Op("hash", body);

    /// <summary>The parts paired to the right.</summary>
    public static Message Tuple(params IEnumerable<Message> parts) =>
        parts.Reverse().Aggregate((rest, part) => Pair(part, rest));

    public Message Inverse() => this switch
    {
        Op { Name: "inv" } inverse => inverse.Left,
        { Kind: Kind.Akey } => new Op("inv", this),
        _ => this,
    };

    /// <summary>The message with its variables replaced, in normal form.</summary>
    public Message Map(Func<Var, Message> image)
    {
        if (this is not Op op)
        {
            return this switch
            {
                Var variable => image(variable),
                Exponent exponent => Exponent.Of(
                    exponent.Factors.SelectMany(factor => Exponent.FactorsOf(image(factor.Base), factor.Degree))),
                _ => this,
            };
        }

        var (left, right) = (op.Left?.Map(image), op.Right?.Map(image));
        return op.Name == "inv" ? left.Inverse()
            : op.Name == "bltk" && Var.Compare((Var)left, (Var)right) > 0 ? new Op("bltk", right, left)
            : ReferenceEquals(left, op.Left) && ReferenceEquals(right, op.Right) ? op
            : new Op(op.Name, left, right);
    }

    public IEnumerable<Message> Subterms() => this switch
    {
        Op op => [this, .. op.Left?.Subterms() ?? [], .. op.Right?.Subterms() ?? []],
        Exponent exponent => exponent.Factors.Select(factor => factor.Base),
        _ => [this],
    };

    public IEnumerable<Var> Variables() => Subterms().OfType<Var>().Distinct();

    /// <summary>The paper's ingredients, each with the keys of the encryptions around it.</summary>
    public IEnumerable<(Message Part, Message[] Keys)> Ingredients(params Message[] keys) => this switch
    {
        Op { Name: "pair" } pair => [(this, keys), .. pair.Left.Ingredients(keys), .. pair.Right.Ingredients(keys)],
        Op { Name: "enc" } sealedBody => [(this, keys), .. sealedBody.Left.Ingredients([.. keys, sealedBody.Right])],
        _ => [(this, keys)],
    };

    public bool Carries(Message part) => this == part || this switch
    {
        Op { Name: "pair" } pair => pair.Left.Carries(part) || pair.Right.Carries(part),
        Op { Name: "enc" } box => box.Left.Carries(part),
        _ => false,
    };

    public sealed override string ToString() => this switch
    {
        Var variable => variable.Run > 0 ? $"{variable.Name}_{variable.Run}" : variable.Name,
        Op { Name: "pair" } pair => $"({pair.Left}, {pair.Right})",
        Op { Name: "inv", Left: Op { Name: "vk" } key } => $"sk({key.Left})",
        Op { Name: "g" } power => $"g^({power.Left})",
        Op { Left: null } constant => constant.Name,
        Op { Right: null } op => $"{op.Name}({op.Left})",
        Op op => $"{op.Name}({op.Left}, {op.Right})",
        Exponent exponent =>
            string.Join('*', exponent.Repeated(1).DefaultIfEmpty("1"))
            + string.Concat(exponent.Repeated(-1).Select(name => $"/{name}")),
        _ => $"{((Place)this).Strand + 1}.{((Place)this).Index + 1}",
    };
}

/// <summary>
/// A variable. Roles and hypotheses use run 0, each strand has a positive run, and patterns have negative ones.
/// </summary>
internal sealed record Var(string Name, Kind Sort, int Run = 0) : Message
{
    public override Kind Kind => Sort;

    public static int Compare(Var first, Var second) =>
        first.Run != second.Run ? first.Run - second.Run : string.CompareOrdinal(first.Name, second.Name);
}

internal sealed record Op(string Name, Message Left = null, Message Right = null) : Message
{
    public override Kind Kind => Name switch
    {
        "pk" or "vk" or "inv" => Kind.Akey,
        "ltk" or "bltk" => Kind.Skey,
        _ => Kind.Mesg,
    };
}

/// <summary>A node, as the value of a variable.</summary>
internal sealed record Place(int Strand, int Index) : Message
{
    public override Kind Kind => Kind.Node;
}

/// <summary>A product of exponents that is not a lone variable.</summary>
internal sealed record Exponent((Var Base, int Degree)[] Factors) : Message
{
    public override Kind Kind => Kind.Expt;

    public static Message Of(IEnumerable<(Var Base, int Degree)> factors)
    {
        var sums = factors.GroupBy(factor => factor.Base)
            .Select(same => (Base: same.Key, Degree: same.Sum(factor => factor.Degree)))
            .Where(factor => factor.Degree != 0)
            .ToArray();
        Array.Sort(sums, (first, second) => Var.Compare(first.Base, second.Base));
        return sums is [(var only, 1)] ? only : new Exponent(sums);
    }

    public static IEnumerable<(Var Base, int Degree)> FactorsOf(Message exponent, int times = 1) =>
        exponent is Exponent product
            ? product.Factors.Select(factor => (factor.Base, factor.Degree * times))
            : [((Var)exponent, times)];

    /// <summary>Each variable as often as it stands above the line (1) or below it (-1).</summary>
    public IEnumerable<string> Repeated(int side) =>
        Factors.SelectMany(factor => Enumerable.Repeat($"{factor.Base}", Math.Max(0, side * factor.Degree)));

    public bool Equals(Exponent other) => other is not null && Factors.SequenceEqual(other.Factors);

    public override int GetHashCode() => Factors.Length;
}
