# edgeX publishes no rate limit. These figures are our own choice, not the venue's.

public:
  - {scope: public, limit: 200, seconds: 10, x-evidence: inferred}

private:
  - {scope: private, limit: 200, seconds: 10, x-evidence: inferred}
