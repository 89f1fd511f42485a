package org.yearclass.internal.tape;

import java.util.stream.IntStream;

/** Solves small linear systems of nodes, element by element. */
public final class Elimination {
    private Elimination() {}

    /** There is no pivoting, so the matrix must be diagonally dominant. Both arguments are overwritten. */
    public static Node[] solve(Node[][] matrix, Node[] right) {
        for (int pivot = 0; pivot < right.length; pivot++) {
            for (int row = 0; row < right.length; row++) {
                if (row != pivot && !matrix[row][pivot].isZero()) {
                    Node factor = matrix[row][pivot].over(matrix[pivot][pivot]);
                    for (int column = pivot + 1; column < right.length; column++) {
                        matrix[row][column] = matrix[row][column].minus(factor.times(matrix[pivot][column]));
                    }
                    right[row] = right[row].minus(factor.times(right[pivot]));
                }
            }
        }
        return IntStream.range(0, right.length)
                .mapToObj(row -> right[row].over(matrix[row][row]))
                .toArray(Node[]::new);
    }
}
