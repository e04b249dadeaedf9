<dictionary><entry tags="NOUN"><token>owls</token></entry></dictionary>
