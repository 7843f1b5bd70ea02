namespace GreenVrp.Formats;

static class ShortNumbers
{
    /// <summary>
    /// The number to 15 digits, or null if it is too large for that. A decimal is formatted faster
    /// than a double and never with an exponent, and numbers are most of what the outputs write.
    /// </summary>
    public static decimal? AsDecimal(this double number) =>
        !(Math.Abs(number) < 1e15) ? null : (long)number == number ? (long)number : (decimal)number;
}
