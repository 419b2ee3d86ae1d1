namespace CliffordGen;

/// <summary>
/// How a symplectic matrix lists the images of X and Z. The same bits read in another layout are another
/// valid operator, so there is no default.
/// </summary>
public enum MatrixLayout
{
    /// <summary>Dehaene and De Moor's: the columns are the images of Z0, Z1, ..., X0, X1, ..., each with its Z bits first.</summary>
    ColumnsZX = 1,

    /// <summary>Stim's and Qiskit's: the rows are the images of X0, X1, ..., Z0, Z1, ..., each with its X bits first.</summary>
    RowsXZ = 2,

    /// <summary>The columns are the images of X0, X1, ..., Z0, Z1, ..., each with its X bits first.</summary>
    ColumnsXZ = 3,

    /// <summary>The rows are the images of Z0, Z1, ..., X0, X1, ..., each with its Z bits first.</summary>
    RowsZX = 4,
}
