namespace GreenVrp.Pipeline.Tests;

public sealed class KeysTests
{
    [Theory]
    [InlineData("north/orders (2).csv", true)]
    [InlineData("日本/注文.xlsx", true)]
    [InlineData("../plans/x", false)]
    [InlineData("a//b", false)]
    [InlineData("a\\b", false)]
    [InlineData("a#b?c", false)]
    [InlineData("dot./b", false)]
    [InlineData("line\n", false)]
    [InlineData("", false)]
    public void PlainPath_AnyName_IsItselfOrAHash(string name, bool plain) => Assert.True(plain ? Keys.PlainPath(name) == name : Keys.IsPlanId(Keys.PlainPath(name)));

    [Fact]
    public void Hash_SameTextSplitDifferently_Differs() =>
        Assert.Distinct([Keys.Hash("ab", "c"), Keys.Hash("a", "bc"), Keys.Hash("abc", null), Keys.Hash("abc", "")]);

    [Fact]
    public void Clip_AtASurrogatePair_KeepsItWhole() => Assert.Equal(("a…", "a🚚…"), (Keys.Clip("a🚚🚚🚚", 3), Keys.Clip("a🚚🚚🚚", 4)));
}
