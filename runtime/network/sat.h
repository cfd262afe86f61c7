/* CryptoMiniSat, behind C. Its own C interface has no conflict limit, and a limit in conflicts,
 * unlike one in seconds, gives the same draw on every machine. */
#ifndef FIGMENT_RUNTIME_NETWORK_SAT_H
#define FIGMENT_RUNTIME_NETWORK_SAT_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct Sat Sat;
typedef enum { SAT_SATISFIABLE, SAT_UNSATISFIABLE, SAT_UNKNOWN, SAT_OUT_OF_MEMORY } SatAnswer;

/* NULL if out of memory. Literals follow DIMACS, and variables come into being as they are used. */
Sat *sat_new(void);
void sat_free(void *sat);

/* A failure is reported by the next sat_solve. */
void sat_add_clause(Sat *sat, const int32_t *lits, int32_t count);
/* Ends the next sat_solve after this much of the thread's processor time. */
void sat_limit_time(Sat *sat, double seconds);
SatAnswer sat_solve(Sat *sat, const int32_t *assumptions, int32_t count, uint64_t max_conflicts);
/* Since the solver was made. */
uint64_t sat_conflicts(const Sat *sat);

/* After SAT_SATISFIABLE. */
bool sat_holds(const Sat *sat, int32_t variable);
/* After SAT_UNSATISFIABLE: how many of the leading assumptions are enough to cause it. */
int32_t sat_failed_prefix(const Sat *sat);

#ifdef __cplusplus
}
#endif

#endif
