using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CliffordGen.Decoding.Belief;

/// <summary>Lightens a solution by local moves: two columns that share a check give way to one or two others with the same sum.</summary>
internal sealed class Polisher(TannerGraph graph)
{
    private const int None = ColumnSignatures.None;
    public static int Mode = 1;

    public void Polish(List<int> solution)
    {
        for (bool again = Mode > 0; again; )
        {
            again = false;
            for (int i = 0; i < solution.Count; i++)
            for (int j = i + 1; j < solution.Count; j++)
            {
                if (TryPair(solution[i], solution[j], out int a, out int b))
                {
                    solution.RemoveAt(j);
                    solution.RemoveAt(i);
                    if (!solution.Remove(a)) solution.Add(a);
                    if (b != None && !solution.Remove(b)) solution.Add(b);
                    again = true;
                    j = i;
                    if (i >= solution.Count) break;
                }
            }
        }
    }

    [MethodImpl(Bits.Optimized)]
    private bool TryPair(int x, int y, out int a, out int b)
    {
        ulong[] sig = graph.Signatures.Of;
        int[] w = graph.Weights;
        ulong sum = sig[x] ^ sig[y];
        int best = w[x] + w[y];
        (a, b) = (None, None);
        int one = graph.Signatures.Find(sum);
        if (one != None && w[one] < best) { a = one; best = w[one]; }
        if (Mode < 2) return a != None;
        ReadOnlySpan<int> cx = graph.Checks[x], cy = graph.Checks[y];
        int pick = None; bool shares = false;
        foreach (int c in cx) if (cy.Contains(c)) shares = true; else if (pick == None || graph.Columns[c].Length < graph.Columns[pick].Length) pick = c;
        if (!shares && Mode < 3) return a != None;
        foreach (int c in cy) if (!cx.Contains(c) && (pick == None || graph.Columns[c].Length < graph.Columns[pick].Length)) pick = c;
        foreach (int c in graph.Columns[pick])
        {
            int d = graph.Signatures.Find(sum ^ sig[c]);
            if (d != None && w[c] + w[d] < best) { (a, b) = (c, d); best = w[c] + w[d]; }
        }
        return a != None;
    }
}
