/* Calls MPI between kernels. It needs no mpi.h: mpi4py supplies the functions and the handles. */
#include <stddef.h>
#include <stdint.h>

/* Pointers, counts and handles are all passed as one machine word on 64-bit systems. */
typedef uintptr_t word;
struct foreign_call { int (*function)(word, word, word, word, word, word, word); word words[7]; };

void call_foreign(const struct foreign_call *call)
{
  const word *w = call->words;
  call->function(w[0], w[1], w[2], w[3], w[4], w[5], w[6]);
}

struct totals {
  const struct foreign_call *allgather; /* From `own` to `everyone`. */
  double **cells, *own, *everyone;
  const int *is_sum;
  size_t count, ranks;
};

/* Gathered and added in rank order, so that all ranks get the same bits. */
void combine_totals(const struct totals *totals)
{
  for (size_t k = 0; k < totals->count; k++) totals->own[k] = *totals->cells[k];
  call_foreign(totals->allgather);
  for (size_t k = 0; k < totals->count; k++) {
    double total = totals->everyone[k];
    for (size_t rank = 1; rank < totals->ranks; rank++) {
      const double share = totals->everyone[rank * totals->count + k];
      total = totals->is_sum[k] ? total + share : share > total ? share : total;
    }
    *totals->cells[k] = total;
  }
}
