/* Draws the values that the model leaves open: numbers from ranges, and entries from lists.
 *
 * A list is dealt like a deck of cards, and starts again only when it runs out. A name is also passed
 * over if another list has given it, if it is a named individual's, or if it is kept. */
#ifndef FIGMENT_RUNTIME_DECODE_PROPERTIES_H
#define FIGMENT_RUNTIME_DECODE_PROPERTIES_H

#include "runtime/decode/invention.h"

typedef struct Dealer Dealer;

Dealer *dealer_new(Arena *arena, const Ontology *ontology);
/* Fills `invention->values`, in time that does not depend on the lengths of the lists. */
void deal_properties(Dealer *dealer, Invention *invention);

#endif
