//! The P-code machine of Kristensen, Madsen and Jensen, *A Pascal Environment Machine (P-code)*, 1974.
