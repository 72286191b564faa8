using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>A line of a Fortran program's settings, which has values first and then any remark.</summary>
internal static class FortranLine
{
    public static double[] LeadingNumbers(string line)
    {
        string values = line.Split('!', '#')[0];
        List<double> numbers = [];
        foreach (string word in values.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries))
        {
            string plainExponent = word.Replace('D', 'E').Replace('d', 'E');
            if (!Numbers.TryParse(plainExponent, out double number) || !double.IsFinite(number))
                break;
            numbers.Add(number);
        }
        return [.. numbers];
    }
}
