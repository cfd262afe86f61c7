/* Reads which pairs are related, and which of those facts a more specific one already tells. */
#ifndef FIGMENT_RUNTIME_DECODE_RELATIONS_H
#define FIGMENT_RUNTIME_DECODE_RELATIONS_H

#include "runtime/decode/invention.h"

typedef struct RelationReader RelationReader;

RelationReader *relation_reader_new(Arena *arena, const Ontology *ontology, const Layout *layout);
/* Fills `invention->relations`, and marks the members that take part. */
void read_relations(RelationReader *reader, Invention *invention);

#endif
