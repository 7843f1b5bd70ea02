using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace GreenVrp.Pipeline;

/// <summary>Users' text reaches a key, filter or blob name only as a hash, or after one of these checks.</summary>
static partial class Keys
{
    const int HashDigits = 32;

    public static string Hash(params IEnumerable<string?> parts) =>
        Hash(Encoding.UTF8.GetBytes(string.Concat(parts.Select(part => $"{part?.Length}:{part};"))));

    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes))[..HashDigits];

    public static string Random() => RandomNumberGenerator.GetHexString(12, lowercase: true);

    public static bool IsPlanId(string text) => text.Length == HashDigits && text.All(char.IsAsciiHexDigitLower);

    /// <summary>Safe as one segment of a blob's name or a URL's path.</summary>
    public static bool IsPlainName(string text) => PlainName().IsMatch(text);

    /// <summary>The path itself when it is plain, else its hash.</summary>
    public static string PlainPath(string path) => path.Length <= 400 && path.Split('/').All(IsPlainName) ? path : Hash(Encoding.UTF8.GetBytes(path));

    /// <summary>Cuts text to a length that a table takes, never inside a surrogate pair.</summary>
    public static string Clip(string text, int length = 1024) =>
        text.Length <= length ? text : string.Concat(text.AsSpan(0, char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1), "…");

    [GeneratedRegex(@"\A[\w(][\w .,()-]{0,99}(?<![ .])\z")]
    private static partial Regex PlainName();
}
