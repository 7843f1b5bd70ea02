using System.Text;
using System.Text.Unicode;

namespace GreenVrp.Formats;

/// <summary>Brings any text file to UTF-8 without a byte-order mark, so that no reader deals with encodings.</summary>
static class TextDecoder
{
    const byte DosEndOfFile = 0x1A;

    // UTF-32 comes first, as its mark begins with that of UTF-16.
    static readonly Encoding[] Marked = [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> bytes, Findings findings)
    {
        if (WideEncoding(bytes.Span) is { } wide)
        {
            bytes = Convert(bytes.Span, wide);
        }

        while (bytes.Span.StartsWith(Encoding.UTF8.Preamble))
        {
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        }

        bytes = bytes[..(bytes.Span.LastIndexOfAnyExcept((byte)0, DosEndOfFile) + 1)];
        if (bytes.Span.IndexOf((byte)0) is >= 0 and int zero)
        {
            throw findings.Fatal(Wording.LineAt(bytes.Span, zero), $"has a NUL byte, so this is not a text file. {FileKinds.Accepted}");
        }

        return Utf8.IsValid(bytes.Span) ? bytes : FromWestern(bytes.Span, findings);
    }

    /// <summary>
    /// Reads as Windows-1252 each run of high bytes that is not UTF-8, as a file may have been edited in both. Western
    /// text has its accents one or two at a time; long runs are another script, whose code page cannot be told.
    /// </summary>
    static byte[] FromWestern(ReadOnlySpan<byte> bytes, Findings findings)
    {
        const int LongestWesternRun = 3;
        ReadOnlySpan<byte> neverWestern = [0x81, 0x83, 0x8D, 0x8F, 0x90, 0x9D];
        Encoding western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using MemoryStream text = new(bytes.Length);
        ReadOnlySpan<byte> rest = bytes;
        while (rest.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and int start)
        {
            ReadOnlySpan<byte> run = rest[start..];
            run = run.IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and int length ? run[..length] : run;
            bool isUtf8 = Utf8.IsValid(run);
            if (!isUtf8 && (run.Length > LongestWesternRun || run.ContainsAny(neverWestern)))
            {
                throw findings.Fatal(Wording.LineAt(bytes, bytes.Length - rest.Length + start), "is not UTF-8, and its encoding cannot be told; save it as UTF-8 (in Excel: CSV UTF-8, or xlsx)");
            }

            text.Write(rest[..start]);
            text.Write(isUtf8 ? run : Convert(run, western));
            rest = rest[(start + run.Length)..];
        }

        text.Write(rest);
        findings.Warn($"{Wording.Quote(findings.File)} is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        return text.ToArray();
    }

    /// <summary>With no mark, UTF-16 shows as a zero beside each Latin letter.</summary>
    static Encoding? WideEncoding(ReadOnlySpan<byte> bytes)
    {
        foreach (Encoding encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        return bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
    }

    static byte[] Convert(ReadOnlySpan<byte> bytes, Encoding from) => Encoding.UTF8.GetBytes(from.GetString(bytes));
}
