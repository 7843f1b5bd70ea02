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
        if (bytes.Span.Contains((byte)0))
        {
            throw findings.Fatal("", $"is not a text file. {FileKinds.Accepted}");
        }

        if (Utf8.IsValid(bytes.Span))
        {
            return bytes;
        }

        findings.Warn($"{Wording.Quote(findings.File)} is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        return Convert(bytes.Span, CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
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
