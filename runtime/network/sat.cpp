#include "runtime/network/sat.h"

#include <algorithm>
#include <cryptominisat5/cryptominisat.h>
#include <cstdlib>
#include <vector>

struct Sat {
    CMSat::SATSolver solver;
    std::vector<CMSat::Lit> lits;
    int32_t failed_prefix = 0;
    bool broken = false;
};

namespace
{

void convert(Sat *sat, const int32_t *lits, int32_t count)
{
    sat->lits.clear();
    for (int32_t i = 0; i < count; i++) {
        auto variable = static_cast<uint32_t>(std::abs(lits[i]));
        if (variable > sat->solver.nVars())
            sat->solver.new_vars(variable - sat->solver.nVars());
        sat->lits.emplace_back(variable - 1, lits[i] < 0);
    }
}

int32_t find_failed_prefix(const Sat *sat)
{
    if (!sat->solver.okay())
        return 0;
    std::vector<CMSat::Lit> core = sat->solver.get_conflict();
    std::sort(core.begin(), core.end());
    auto length = static_cast<int32_t>(sat->lits.size());
    while (length > 0 && !std::binary_search(core.begin(), core.end(), ~sat->lits[length - 1]))
        length--;
    return length;
}

} // namespace

Sat *sat_new(void)
{
    try {
        auto *sat = new Sat;
        /* Most questions are small and easy, and simplifying would cost more than answering. */
        sat->solver.set_no_simplify();
        return sat;
    } catch (...) {
        return nullptr;
    }
}

void sat_free(void *sat)
{
    delete static_cast<Sat *>(sat);
}

void sat_add_clause(Sat *sat, const int32_t *lits, int32_t count)
{
    if (sat->broken)
        return;
    try {
        convert(sat, lits, count);
        sat->solver.add_clause(sat->lits);
    } catch (...) {
        sat->broken = true;
    }
}

void sat_limit_time(Sat *sat, double seconds)
{
    sat->solver.set_max_time(seconds);
}

SatAnswer sat_solve(Sat *sat, const int32_t *assumptions, int32_t count, uint64_t max_conflicts)
{
    if (sat->broken)
        return SAT_OUT_OF_MEMORY;
    try {
        convert(sat, assumptions, count);
        sat->solver.set_max_confl(max_conflicts);
        CMSat::lbool answer = sat->solver.solve(&sat->lits);
        if (answer != CMSat::l_False)
            return answer == CMSat::l_True ? SAT_SATISFIABLE : SAT_UNKNOWN;
        sat->failed_prefix = find_failed_prefix(sat);
        return SAT_UNSATISFIABLE;
    } catch (...) {
        sat->broken = true;
        return SAT_OUT_OF_MEMORY;
    }
}

uint64_t sat_conflicts(const Sat *sat)
{
    return sat->solver.get_sum_conflicts();
}

bool sat_holds(const Sat *sat, int32_t variable)
{
    const std::vector<CMSat::lbool> &model = sat->solver.get_model();
    return static_cast<size_t>(variable) <= model.size() && model[variable - 1] == CMSat::l_True;
}

int32_t sat_failed_prefix(const Sat *sat)
{
    return sat->failed_prefix;
}
