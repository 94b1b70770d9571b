//! The pseudo machine of the University of Toronto's course CSC488.
