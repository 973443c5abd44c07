namespace ProtocolGoals.Algebra;

/// <summary>Hashes that are the same in every process, so that no output depends on a random seed.</summary>
internal static class Hashing
{
    public static int Of(string? text)
    {
        var hash = 17;
        foreach (var character in text ?? "")
        {
            hash = Mix(hash, character);
        }

        return hash;
    }

    public static int Mix(int first, int second)
    {
        var mixed = (((ulong)(uint)first << 32) | (uint)second) * 0x9E3779B97F4A7C15UL;
        mixed = (mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93UL;
        return (int)(mixed >> 32) + 0x3C6EF372;
    }
}
