/** The ways in which a consensus can contradict the RFC: what the queries are, and what most libraries do. */
export const CONTRADICTIONS = {
  "rejects-valid": { kind: "valid", deed: "most reject" },
  "accepts-invalid": { kind: "invalid", deed: "most accept" },
  "other-nodes": { kind: "valid", deed: "most answer wrongly" },
};

export type Contradiction = keyof typeof CONTRADICTIONS;
