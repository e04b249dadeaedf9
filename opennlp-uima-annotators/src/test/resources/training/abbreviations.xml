<dictionary><entry><token>Dr.</token></entry></dictionary>
